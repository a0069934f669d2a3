import { isIPv6 } from 'node:net';
import { type NetworkInterfaceInfo, networkInterfaces } from 'node:os';

export type Interfaces = Record<string, Pick<NetworkInterfaceInfo, 'address' | 'internal'>[] | undefined>;

/** Adapters of containers, virtual machines and VPNs, which a student's phone is seldom on. */
const VIRTUAL =
  /^(docker|br-|veth|virbr|lx[cd]|cni|flannel|podman|vmnet|vboxnet|u?tun|tap|wg|zt|ppp|awdl|llw)|vethernet|virtualbox|vmware|tailscale|zerotier|vpn/i;

const isWildcard = (host: string): boolean => host === '0.0.0.0' || host === '::';

export function isLoopback(origin: string): boolean {
  return /^(127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|(.*\.)?localhost\.?)$/.test(new URL(origin).hostname);
}

/** Lower is likelier to be the classroom's network. */
function rank(adapter: string, address: string): number {
  if (address.startsWith('169.254.')) return 8;
  const isPrivate = /^(10\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.)/.test(address);
  return (VIRTUAL.test(adapter) ? 4 : 0) + (isIPv6(address) ? 2 : isPrivate ? 0 : 1);
}

/** Where people can reach this server. */
export class Addresses {
  /** Known once the server listens. */
  port = 0;

  constructor(
    private readonly host: string,
    readonly publicUrl: string | undefined,
    private readonly interfaces: () => Interfaces = networkInterfaces,
  ) {}

  /** For a browser on the server's own machine. */
  get local(): string {
    return this.origin(isWildcard(this.host) ? 'localhost' : this.host);
  }

  /**
   * The origins that another device might use, the likeliest first: the public URL, the address by which `request`
   * came, then the machine's own. Loopback is given only when there is nothing else. Adapters are read afresh each
   * time, since a laptop changes networks.
   */
  origins(request?: { protocol: string; host: string }): string[] {
    const arrival = request && `${request.protocol}://${request.host}`;
    const others = [...(arrival && URL.canParse(arrival) ? [new URL(arrival).origin] : []), ...this.listening()];
    const reachable = [...(this.publicUrl ? [this.publicUrl] : []), ...others.filter((each) => !isLoopback(each))];
    return reachable.length > 0 ? [...new Set(reachable)] : [this.local];
  }

  private listening(): string[] {
    if (!isWildcard(this.host)) return [this.origin(this.host)];
    return Object.entries(this.interfaces())
      .flatMap(([adapter, list = []]) => list.map((entry) => ({ adapter, ...entry })))
      .filter(({ address, internal }) => !internal && (!isIPv6(address) || this.servesIPv6(address)))
      .sort((a, b) => rank(a.adapter, a.address) - rank(b.adapter, b.address))
      .map(({ address }) => this.origin(address));
  }

  /** Browsers cannot open a link-local IPv6 address. */
  private servesIPv6(address: string): boolean {
    return this.host === '::' && !/^fe[89ab]/i.test(address);
  }

  private origin(host: string): string {
    return new URL(`http://${isIPv6(host) ? `[${host}]` : host}:${this.port}`).origin;
  }
}
