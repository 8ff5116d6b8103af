import createNextIntlPlugin from 'next-intl/plugin';

process.env.NEXT_TELEMETRY_DISABLED = '1';

/** @type {import('next').NextConfig} */
const config = {
  output: 'standalone',
  // Otherwise a lock file in a folder above the checkout moves the root, and the built server with it.
  outputFileTracingRoot: import.meta.dirname,
  outputFileTracingExcludes: { '**': ['node_modules/{sharp,@img}/**'] },
  images: { unoptimized: true },
  // `npm run check` checks the types, so that starting does not wait for it.
  typescript: { ignoreBuildErrors: true },
  // Next.js would otherwise write an AGENTS.md into the checkout, and check for upgrades.
  agentRules: false,
  experimental: { agentUpgrade: false },
  poweredByHeader: false,
  headers: async () => [
    {
      source: '/:path*',
      headers: [
        { key: 'X-Content-Type-Options', value: 'nosniff' },
        // Some addresses hold a token.
        { key: 'Referrer-Policy', value: 'same-origin' },
      ],
    },
  ],
  // The proxy sets this header. Its own rewrites would leave the process when the host is 127.0.0.1.
  rewrites: async () => ({
    beforeFiles: [
      { source: '/:path*', has: [{ type: 'header', key: 'x-vindtal-trouble' }], destination: '/unavailable' },
    ],
  }),
  allowedDevOrigins: ['127.0.0.1'],
};

export default createNextIntlPlugin('./lib/i18n/request.ts')(config);
