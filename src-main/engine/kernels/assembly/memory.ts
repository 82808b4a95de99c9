// An array is the address of its first element. Lengths and strides count elements.

export function at(array: usize, index: i32): usize {
  return array + ((index as usize) << 3);
}

export function get(array: usize, index: i32): f64 {
  return load<f64>(at(array, index));
}

export function set(array: usize, index: i32, value: f64): void {
  store<f64>(at(array, index), value);
}

export function getInt(array: usize, index: i32): i32 {
  return load<i32>(array + ((index as usize) << 2));
}

export function setInt(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((index as usize) << 2), value);
}

export function clear(array: usize, length: i32): void {
  memory.fill(array, 0, (length as usize) << 3);
}

export function copy(into: usize, from: usize, length: i32): void {
  memory.copy(into, from, (length as usize) << 3);
}

export function swap(array: usize, a: i32, b: i32): void {
  const value = get(array, a);
  set(array, a, get(array, b));
  set(array, b, value);
}

export function swapInts(array: usize, a: i32, b: i32): void {
  const value = getInt(array, a);
  setInt(array, a, getInt(array, b));
  setInt(array, b, value);
}

/** The host finds room for `length` doubles, holding whatever was there before. */
export declare function allocate(length: i32): usize;

export function zeros(length: i32): usize {
  const array = allocate(length);
  clear(array, length);
  return array;
}
