export interface KnownHub {
  readonly network: 'testnet' | 'mainnet';
  readonly id: number;
  readonly host: string;
  readonly publicKey: string;
}

/** From `hubs/mainnet.yaml` and `hubs/testnet.yaml` of iscc/iscc-hub. */
export const HUBS: readonly KnownHub[] = [
  {
    network: 'mainnet',
    id: 1,
    host: 'iscc.id',
    publicKey: 'z6MkeVVrr1dmNL4VsAWuP4tK1QAbi9AeAghVfkiHqGYdmsFX',
  },
  {
    network: 'mainnet',
    id: 2,
    host: 'amlet.id',
    publicKey: 'z6MkpautqPyziUVAZBNfCsmdrqwCN6V5v8nGqKB3uyV3UvnY',
  },
  {
    network: 'testnet',
    id: 1,
    host: 'staging.iscc.id',
    publicKey: 'z6MkqbHELZopsq6eKrn6qxiAgRoVvwp2Vp7mPfKsvrbYmGwJ',
  },
  {
    network: 'testnet',
    id: 2,
    host: 'staging.amlet.id',
    publicKey: 'z6MkiNW46AUjNmKTV2YNyFi9ANG9wbfYQQoUQgADGwScd9jk',
  },
  {
    network: 'testnet',
    id: 3,
    host: 'staging.splia.id',
    publicKey: 'z6MkoeC5w6g6ykyb9AvgoJQwSHu8sEn5bXvBK3irCRn2ai6P',
  },
];
