import type { Bundle, Messages } from '../messages/bundle.js';
import type { CheckContext, Report, Services } from '../model/constraint.js';
import type { Interpolator } from '../model/interpolator.js';
import type { Settings } from './settings.js';

let machineZone: string | undefined;

/** On Linux a browser may pass on the system's `C` or `en-US@posix`, which `Intl` refuses. */
const browserLocale = (): string => /^[a-z]{2,3}(?![a-z])(-[a-z\d]+)*/i.exec(navigator.language)?.[0] ?? 'en';

/**
 * The settings of one validation with their defaults, and the context that its checkers get.
 * Everything is worked out when it is asked for: the first look at the time zone alone takes milliseconds.
 */
export class Run implements CheckContext {
  /** Counts violations and unanswered async checks. A sequence stops when it grows. */
  stops = 0;
  /** Whether a constraint may be met more than once, through several groups. */
  repeats = false;
  reports: Report[] | undefined;
  time: Date | undefined;
  readonly settings: Settings;
  controller: AbortController | undefined;
  private ownLocale: string | undefined;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  get locale(): string {
    return this.settings.locale ?? (this.ownLocale ??= typeof document === 'object' ? browserLocale() : 'en');
  }

  get timeZone(): string {
    return this.settings.timeZone ?? (machineZone ??= Intl.DateTimeFormat().resolvedOptions().timeZone);
  }

  get now(): Date {
    return (this.time ??= this.settings.clock?.() ?? new Date());
  }

  get services(): Services {
    return this.settings.services ?? {};
  }

  get messages(): Messages | Bundle | undefined {
    return this.settings.messages;
  }

  get interpolator(): Interpolator | undefined {
    return this.settings.interpolator;
  }

  get signal(): AbortSignal {
    return (this.controller ??= new AbortController()).signal;
  }

  get report(): (report: Report) => void {
    return (report) => void (this.reports ??= []).push(report);
  }
}
