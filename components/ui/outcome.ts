export interface Message {
  text: string;
  /** The form field that it belongs beside. */
  field?: string;
}

/** What a server action answers. */
export type Outcome<Data> = { ok: true; data: Data } | { ok: false; messages: Message[] };

/** What a form shows when it has worked: a sentence, and perhaps a link or a secret to pass on. */
export interface Success {
  text: string;
  copyable?: string;
}

export type FormOutcome = Outcome<Success | void> | null;
export type FormAction = (previous: FormOutcome, form: FormData) => Promise<FormOutcome>;
