export type ErrorCode =
  | 'BAD_OPTION'
  | 'BAD_ARGUMENT'
  | 'BAD_METHOD'
  | 'MISSING_COMPILER'
  | 'UNSUPPORTED_HOST'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'UNREADABLE'
  | 'CONFLICT'
  | 'REFUSED'
  | 'TOO_LARGE'
  | 'NO_EDITOR'
  | 'NO_SERVER'
  | 'NO_PAGE'
  | 'OTHER_APP';

/** The one error that locstamp throws. Programs read `code`; the message is for people. */
export class LocstampError extends Error {
  override name = 'LocstampError';
  code: ErrorCode;
  /** The message without our name in front. */
  reason: string;

  constructor(code: ErrorCode, message: string) {
    super(`[locstamp] ${message}`);
    this.code = code;
    this.reason = message;
  }
}
