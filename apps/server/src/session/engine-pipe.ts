// The engine's thread writes to the gateway by itself, which saves waking the process's main thread for each frame.
// A post is its length as four bytes, and then its messages as V8 serializes them.
import { writeSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import type { FromEngine } from './messages.ts';

/** The pipe's place among the process's standard streams. */
export const ENGINE_PIPE = 4;
const HEADER_BYTES = 4;

export function encodePost(messages: readonly FromEngine[]): Buffer {
  const body = serialize(messages);
  const post = Buffer.allocUnsafe(HEADER_BYTES + body.length);
  post.writeUInt32LE(body.length);
  post.set(body, HEADER_BYTES);
  return post;
}

/** Blocks while the pipe is full, so that a busy gateway never has frames piling up. */
export function writePost(messages: readonly FromEngine[]): void {
  const post = encodePost(messages);
  for (let written = 0; written < post.length; ) written += writeSync(ENGINE_PIPE, post, written);
}

/** Returns the function that takes the pipe's bytes, however they are cut. An unfinished last post is never heard. */
export function readPosts(hear: (message: FromEngine) => void): (chunk: Buffer) => void {
  let chunks: Buffer[] = [];
  let size = 0;
  let needed = HEADER_BYTES;
  return (chunk) => {
    chunks.push(chunk);
    size += chunk.length;
    while (size >= needed) {
      const bytes = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks, size);
      const end = HEADER_BYTES + bytes.readUInt32LE();
      if (size < end) {
        [chunks, needed] = [[bytes], end];
        return;
      }
      chunks = size === end ? [] : [bytes.subarray(end)];
      size -= end;
      needed = HEADER_BYTES;
      for (const message of deserialize(bytes.subarray(HEADER_BYTES, end))) hear(message);
    }
  };
}
