import type { Command } from 'commander';

/** The options of `studio` and `serve` that, with `--host`, make up `ExposureOptions`. */
export function addExposureOptions(command: Command): Command {
  return command
    .option('--public-url <url>', 'the address that others use (default: $REPARTEE_PUBLIC_URL)')
    .option(
      '--trust-proxy <count>',
      'how many proxies in front add to X-Forwarded-For (default: $REPARTEE_TRUST_PROXY, else 0)',
    );
}
