import { customType, timestamp } from 'drizzle-orm/pg-core';

export const bytea = customType<{ data: Uint8Array; driverData: Buffer }>({
  dataType: () => 'bytea',
  toDriver: (value) => Buffer.from(value.buffer, value.byteOffset, value.byteLength),
});

// biome-ignore lint/nursery/useExplicitReturnType: drizzle infers the column's type from the builder's.
export const moment = <Name extends string>(name: Name) => timestamp(name, { withTimezone: true });
