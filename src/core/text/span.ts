import * as v from 'valibot';

export const indexSchema = v.pipe(v.number(), v.integer(), v.minValue(0));

/** A stretch of a text in UTF-16 units. `end` is exclusive. */
export const spanSchema = v.object({ start: indexSchema, end: indexSchema });
export type Span = v.InferOutput<typeof spanSchema>;

export const textOf = (text: string, span: Span): string => text.slice(span.start, span.end);

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;
