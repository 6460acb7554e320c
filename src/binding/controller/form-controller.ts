import type { Model } from '../../model/model.js';
import type { FormOptions } from '../bound-form.js';
import { hostOf } from '../display/field-store.js';
import { formStoreOf } from '../display/form-store.js';
import { freeze, thaw } from '../display/visibility.js';
import { logOnce } from '../log.js';
import { configure } from '../operations/configure.js';
import { abortAll, connect, createForm, disconnect } from '../operations/lifecycle.js';
import { submit } from '../operations/submit.js';
import { observe, transact } from '../transaction/transaction.js';
import type { FormController } from './controller.js';
import { controllerOfNode, NodeController } from './field-controller.js';
import { createApi } from './form-api.js';

/** Makes a form. It does nothing to its domain until it is connected. */
export function createFormController(model: Model, options: FormOptions<unknown>): FormController {
  const form = createForm(model, options);
  const controller: FormController = {
    model,
    get api() {
      return form.api;
    },
    get root() {
      return controllerOfNode(form.root);
    },
    get options() {
      return form.operations.options;
    },
    get store() {
      return formStoreOf(form);
    },
    get isSummarised() {
      return form.display.isSummarised;
    },
    get resetCount() {
      return form.operations.epoch;
    },
    configure: (next) => configure(form, next),
    connect: () => connect(form),
    disconnect: () => disconnect(form),
    abort: () => abortAll(form),
    submit: (request, onValid) => submit(form, { ...request, onValid }),
    onRefusal: (listener) => (form.events.submitRefused = listener),
    onRowsMoved: (listener) => (form.events.rowsMoved = listener),
    *invalidFields() {
      for (const node of form.display.showing) {
        const host = hostOf(node);
        if (host) yield controllerOfNode(host);
      }
    },
    freezeMessages(isFrozen) {
      if (isFrozen) freeze(form);
      else if (form.display.frozen?.size) transact(form, () => thaw(form));
      else thaw(form);
    },
    observe: (listener) => observe(form, listener),
    log: (message, ...details) => logOnce(form, message, ...details),
  };
  new NodeController(form.root, controller);
  form.api = createApi(form);
  return controller;
}
