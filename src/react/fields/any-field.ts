import { createElement, memo, type ReactElement, type ReactNode } from 'react';
import type { Field } from '../../binding/index.js';
import { read } from '../../model/objects.js';
import { useStore } from '../use-store.js';
import type { ControlProps, Override } from './controls.js';
import { useDrawing, type Drawing, type Place } from './drawing.js';
import { Entries } from './entries.js';
import { fittingControl } from './fitting-control.js';
import { NestedObject } from './nested-object.js';
import { variantsOf } from './properties.js';
import { Rows } from './rows.js';

function overrideOf({ field, pattern }: Place, { byPath, byType }: Drawing): Override | undefined {
  const { kind, target } = field.property;
  const name = target?.().name;
  return (read(byPath, pattern) ?? read(byType, name ?? kind) ?? read(byType, kind)) as Override | undefined;
}

/** A function that is written inline is a new one at each render. As a component, it would lose its input each time. */
function Called({ render, props }: { render: (props: ControlProps) => ReactNode; props: ControlProps }): ReactNode {
  return render(props);
}

function drawOverride(override: Override, props: ControlProps): ReactElement {
  if (typeof override !== 'function' || override.prototype?.isReactComponent) return createElement(override, props);
  return createElement(Called, { key: override.name, render: override as never, props });
}

/** One field, with all that it holds. */
export const AnyField = /* @__PURE__ */ memo(function AnyField(place: Place) {
  const drawing = useDrawing();
  const { field, pattern, label } = place;
  const { controls } = drawing;
  // Two variants may give one name different types.
  const property = useStore(field.store, () => field.property);
  const hint = drawing.hintAt?.(pattern);
  const props: ControlProps = { of: field.ref as Field<never>, ...(label && { label }), ...(!!hint && { hint }) };

  const override = overrideOf(place, drawing);
  if (override) return drawOverride(override, props);
  const options = variantsOf(field) as never[] | undefined;
  if (options) return createElement(controls.SelectField, { ...props, options });
  const control = fittingControl(field, controls);
  if (control) return createElement(control, props);
  if (property.target) return createElement(NestedObject, { ...place, group: props });
  return createElement(controls.Group, { ...props, children: createElement(property.key ? Entries : Rows, place) });
});
