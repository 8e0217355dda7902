export { toDot, toMermaid } from './draw.js';
export { type Graph, type GraphEdge, type GraphNode, graph } from './graph.js';
export { checkHealth, type HealthCheck, type HealthOptions, type HealthReport } from './health.js';
export { type VerifyOptions, verify } from './verify/verify.js';
