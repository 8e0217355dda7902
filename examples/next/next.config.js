/** @type {import('next').NextConfig} */
export default {
  // Next then asks no registry for advisories, and writes no instructions for agents into this folder.
  agentRules: false,
  experimental: { agentUpgrade: false },
};
