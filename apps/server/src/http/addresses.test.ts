import { expect, test } from 'vitest';
import { Addresses } from './addresses.ts';

const adapter = (...addresses) => addresses.map((address) => ({ address, internal: false }));
const loopback = { lo: ['127.0.0.1', '::1'].map((address) => ({ address, internal: true })) };
const laptop = {
  ...loopback,
  docker0: adapter('172.17.0.1'),
  eth0: adapter('169.254.3.4'),
  'vEthernet (WSL)': adapter('172.20.0.1'),
  wlan0: adapter('fe80::1', 'fd00::7', '192.168.1.7'),
};

function origins({ host = '0.0.0.0', publicUrl, interfaces = laptop, request }) {
  return Object.assign(new Addresses(host, publicUrl, () => interfaces), { port: 81 }).origins(request);
}

test("the classroom's network comes first, and the others are offered", () => {
  expect(origins({})).toEqual([
    'http://192.168.1.7:81',
    'http://172.17.0.1:81',
    'http://172.20.0.1:81',
    'http://169.254.3.4:81',
  ]);
});

test.each(['localhost:81', '127.0.0.1:81', '[::1]:81', '0.0.0.0:81', 'a.localhost', 'not a host'])(
  'a teacher who came by %s still gets the LAN address',
  (host) => expect(origins({ request: { protocol: 'http', host } })).toEqual(origins({})),
);

test('the public URL leads, and then the name that the teacher used', () => {
  const request = { protocol: 'http', host: 'Lab.local:81' };
  expect(origins({ request })[0]).toBe('http://lab.local:81');
  expect(origins({ request, publicUrl: 'https://school.example' }).slice(0, 3)).toEqual([
    'https://school.example',
    'http://lab.local:81',
    'http://192.168.1.7:81',
  ]);
});

test('only addresses that the server listens on are offered', () => {
  expect(origins({ host: '172.17.0.1' })).toEqual(['http://172.17.0.1:81']);
  expect(origins({ host: '127.0.0.1' })).toEqual(['http://127.0.0.1:81']);
  expect(origins({ host: '127.0.0.1', publicUrl: 'https://school.example' })).toEqual(['https://school.example']);
  expect(origins({ host: '::' }).slice(0, 2)).toEqual(['http://192.168.1.7:81', 'http://[fd00::7]:81']);
});

test('a machine with no network has only loopback to offer', () => {
  expect(origins({ interfaces: loopback })).toEqual(['http://localhost:81']);
});
