/** A fault that the user can act on. The extension words it from `code` and `values`, in their language. */
export class Failure extends Error {
  readonly code: string;
  readonly values: string[];

  constructor(code: string, message: string, values: string[] = []) {
    super(message);
    this.name = 'Failure';
    this.code = code;
    this.values = values;
  }
}

export type FailureMaker<Code extends string> = (code: Code, ...values: (string | number)[]) => Failure;

/** Makes failures from English messages, in which $1, $2 … stand for the values. */
export function failureMaker<Code extends string>(messages: Record<Code, string>): FailureMaker<Code> {
  return (code, ...given) => {
    const values = given.map(String);
    const message = messages[code].replace(/\$(\d)/g, (_, place: string) => values[Number(place) - 1] ?? '');
    return new Failure(code, message, values);
  };
}
