global using SubsigGen.Cli.Host;
global using LoadedSystem = SubsigGen.Core.SystemModel;
