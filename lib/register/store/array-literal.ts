/** A PostgreSQL array as one text parameter, which is far quicker than having the driver encode each element. */
export function numberArray(values: number[]): string {
  return `{${JSON.stringify(values).slice(1, -1)}}`;
}

function element(value: string | number | null): string {
  return typeof value === 'string' ? `"${value.replace(/["\\]/g, '\\$&')}"` : JSON.stringify(value);
}

export function arrayLiteral(values: (string | number | null)[]): string {
  return `{${values.map(element).join(',')}}`;
}
