export type ErrorCode = 'BAD_OPTION' | 'BAD_ARGUMENT' | 'MISSING_COMPILER' | 'UNSUPPORTED_HOST';

/** The one error that locstamp throws. Programs read `code`; the message is for people. */
export class LocstampError extends Error {
  override name = 'LocstampError';
  code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(`[locstamp] ${message}`);
    this.code = code;
  }
}
