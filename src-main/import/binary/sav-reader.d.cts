// The parts of sav-reader that Kindred uses. Its own types leave most of them out.

export interface SystemVariable {
  name: string;
  /** 0 for a number, 1 for a string. */
  type: number;
  missing: number | number[] | { min: number; max: number; value?: number } | null;
  printFormat: { typestr?: string };
  __nb_string_contin_recs: number;
  __child_string_sysvars: SystemVariable[];
}

export class SavBufferReader {
  constructor(bytes: Buffer);
  reader: {
    reader: { peek(length: number): Buffer; read(length: number): Buffer; getPosition(): number };
    readString(length: number, trim?: boolean): Promise<string>;
  };
  open(): Promise<void>;
  meta: {
    header: { encoding?: string; weight?: unknown };
    sysvars: SystemVariable[];
    valueLabels: { appliesToNames: string[]; entries: { val: number | string; label: string }[] }[];
  };
}
