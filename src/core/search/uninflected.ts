const INFLECTING_ENDING = /(?<=\p{sc=Han}[ぁ-ん]*)[うくぐすつぬぶむるい]$/u;

/** What all the forms of a Japanese verb or adjective begin with: 読み込む gives 読み込. Other words stay. */
export const uninflected = (lemma: string): string => lemma.replace(INFLECTING_ENDING, '');
