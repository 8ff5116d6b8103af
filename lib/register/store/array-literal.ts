/** A PostgreSQL array as one text parameter, which is far quicker than having the driver encode each element. */
export function numberArray(values: number[]): string {
  return `{${JSON.stringify(values).slice(1, -1)}}`;
}

export function textArray(values: string[]): string {
  return `{${values.map((value) => `"${value.replace(/["\\]/g, '\\$&')}"`).join(',')}}`;
}
