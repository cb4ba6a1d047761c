/** What `mudlark.yaml` says, with defaults filled in. */
export interface Settings {
  name: string;
  start: string;
  recall?: string;
  outfit?: string[];
  greeting?: string;
  host: string;
  port: number;
  passwordCost: number;
  pvp: boolean;
  timezone: string;
  limits: {
    connections: number;
    connectionsPerAddress?: number;
    commandsPerSecond: number;
    instances: number;
    instanceRooms: number;
  };
}
