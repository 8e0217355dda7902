using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "main.js", esModule = embed "main.js")],
      compatibilityDate = "2025-06-01",
      compatibilityFlags = ["nodejs_compat"],
    )),
  ],
  sockets = [
    (name = "checks", address = "127.0.0.1:0", http = (), service = "main"),
    (name = "hono", address = "127.0.0.1:0", http = (), service = (name = "main", entrypoint = "honoApp")),
    (name = "plain", address = "127.0.0.1:0", http = (), service = (name = "main", entrypoint = "plainApp")),
  ],
);
