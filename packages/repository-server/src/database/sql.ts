/** Statements for both databases. A value never becomes part of the text: it is always a parameter. */

export type Dialect = 'sqlite' | 'postgres';

export type Parameter = string | number | Uint8Array;

/** A statement, or a part of one. */
export class SQL {
  constructor(private readonly write: (out: Statement) => void) {}

  addTo(out: Statement): Statement {
    this.write(out);
    return out;
  }
}

/** A statement as one database takes it. */
export class Statement {
  text = '';
  readonly values: unknown[] = [];

  constructor(readonly dialect: Dialect) {}

  parameter(value: unknown): string {
    this.values.push(value);
    return this.dialect === 'sqlite' ? '?' : `$${this.values.length}`;
  }
}

export function sql(texts: TemplateStringsArray, ...parts: readonly (SQL | Parameter)[]): SQL {
  return new SQL((out) =>
    texts.forEach((text, i) => {
      out.text += text;
      const part = parts[i];
      if (part instanceof SQL) part.addTo(out);
      else if (i < parts.length) out.text += out.parameter(part);
    }),
  );
}

/** Trusted SQL text, such as the name of a column. PostgreSQL gets the second argument, if there is one. */
export function raw(text: string, postgres = text): SQL {
  return new SQL((out) => (out.text += out.dialect === 'sqlite' ? text : postgres));
}

export function joined(parts: readonly SQL[], separator: string): SQL {
  return new SQL((out) =>
    parts.forEach((part, i) => {
      if (i > 0) out.text += separator;
      part.addTo(out);
    }),
  );
}

/** Whether a column of texts has one of some values, however many they are. */
export function among(column: string, values: readonly string[]): SQL {
  return new SQL((out) => {
    if (values.length === 1) out.text += `${column} = ${out.parameter(values[0])}`;
    else if (out.dialect === 'postgres') out.text += `${column} = any(${out.parameter(values)})`;
    else out.text += `${column} in (select value from json_each(${out.parameter(JSON.stringify(values))}))`;
  });
}

/** Some rows as a query, with columns that have these names. The first row shows which are numbers. */
export function rowsOf(columns: readonly string[], rows: readonly (readonly (string | number)[])[]): SQL {
  return new SQL((out) => {
    const typeAt = (i: number): string => (typeof rows[0][i] === 'number' ? 'integer' : 'text');
    if (rows.length === 1) {
      const values = columns.map((name, i) => `cast(${out.parameter(rows[0][i])} as ${typeAt(i)}) as ${name}`);
      out.text += `select ${values.join(', ')}`;
    } else if (out.dialect === 'postgres') {
      const arrays = columns.map((_, i) => `${out.parameter(rows.map((row) => row[i]))}::${typeAt(i)}[]`);
      out.text += `select * from unnest(${arrays.join(', ')}) as given(${columns.join(', ')})`;
    } else {
      const values = columns.map((name, i) => `value ->> ${i} as ${name}`);
      out.text += `select ${values.join(', ')} from json_each(${out.parameter(JSON.stringify(rows))})`;
    }
  });
}
