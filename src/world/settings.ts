/** What `mudlark.yaml` says, with defaults filled in. */
export interface Settings {
  name: string;
  start: string;
  recall?: string;
  outfit?: string[];
  greeting?: string;
  banner?: string;
  host: string;
  port: number;
  tls?: { port: number; cert: string; key: string };
  mediaUrl?: string;
  mssp?: Record<string, string>;
  passwordCost: number;
  pvp: boolean;
  timezone: string;
  logs: { megabytes: number; files: number };
  limits: {
    connections: number;
    connectionsPerAddress?: number;
    commandsPerSecond: number;
    hangSeconds: number;
    instances: number;
    instanceRooms: number;
  };
}
