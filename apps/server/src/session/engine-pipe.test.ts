import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodePost, readPosts } from './engine-pipe.ts';

const message = fc.record({ text: fc.string({ unit: 'binary' }), bytes: fc.uint8Array() }, { noNullPrototype: true });
const cuts = fc.infiniteStream(fc.integer({ min: 1, max: 300 }));

test('posts arrive whole and in order however the pipe cuts them, and a broken last one does not', () => {
  const property = fc.property(fc.array(fc.array(message)), cuts, (posts, sizes) => {
    const stream = Buffer.concat([...posts.map(encodePost), encodePost([{ type: 'opened' }]).subarray(0, -1)]);
    const heard = [];
    const take = readPosts((each) => heard.push(each));
    for (let start = 0, size = 0; start < stream.length; start += size) {
      size = sizes.next().value;
      take(stream.subarray(start, start + size));
    }
    expect(heard).toEqual(posts.flat());
  });
  fc.assert(property, { seed: 11 });
});
