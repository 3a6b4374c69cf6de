/** A hub's refusals. They go by the status, since hubs of different ages have different codes. */
import { IsccError } from '@iscc-kit/codec';
import type { JsonObject } from '../json.ts';

const MEANINGS: Readonly<Record<number, string>> = {
  400: 'The hub has seen this note before',
  401: "The hub doesn't take the signature, or doesn't admit this key",
  404: 'The hub has no such declaration, or it was deleted',
  409: 'The hub has a declaration of these bytes already',
  422: "The hub doesn't take the note",
  503: "The hub can't do that now",
};

const PUBLISH = 'Give the key a did:web as its controller, and publish its did.json';

const REMEDIES = new Map([
  ['did_required', PUBLISH],
  ['did_unauthorized', PUBLISH],
  [
    'did_unresolvable',
    "See that the controller's did.json is public, and try again after 5 seconds",
  ],
  ['timestamp_out_of_range', "Check this machine's clock"],
  ['nonce_mismatch', "Check the hub's number"],
]);

const textOf = (value: unknown) => (typeof value === 'string' ? value.slice(0, 300) : undefined);

export class HubError extends IsccError {
  readonly status: number;
  /** The hub's own, such as `did_required`. */
  readonly hubCode: string | undefined;
  /** With the status 409. */
  readonly existingId: string | undefined;

  /** That of `IsccError` is true of any of ours. */
  static override [Symbol.hasInstance](value: unknown): value is HubError {
    return super[Symbol.hasInstance](value) && 'hubCode' in value;
  }

  constructor(hub: string, status: number, body: unknown) {
    const answer = Object(body) as JsonObject;
    const error = { ...answer, ...(Object(answer.error) as JsonObject) };
    const [code, message, field, id, actor] = [
      'code',
      'message',
      'field',
      'existing_iscc_id',
      'existing_actor',
    ].map((name) => textOf(error[name]));
    const details = [code, field && `in ${field}`, message, id, actor && `by ${actor}`]
      .filter(Boolean)
      .join(', ');
    const reason = `${MEANINGS[status] ?? `The hub answers with the status ${status}`}${details && ` (${details})`}.`;
    const remedy =
      status === 409
        ? { remedy: 'Declare them as yours too', option: 'force' }
        : { remedy: REMEDIES.get(code ?? '') };
    super('HUB_REFUSED', reason, { subject: hub, ...remedy });
    this.status = status;
    this.hubCode = code;
    this.existingId = id;
  }
}
