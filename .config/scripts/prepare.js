// Under `npm install -g <git URL>`, npm prepares its temporary clone as if that were global too:
// it installs no build tools, and leaves a link to the clone where the package should go.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { npm_config_global, npm_config_location, npm_config_global_prefix, npm_package_name } =
  process.env;

if (npm_config_global === 'true' || npm_config_location === 'global') {
  const isTemporaryClone = '_PACOTE_NO_PREPARE_' in process.env;
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const place = join(npm_config_global_prefix, modules, npm_package_name);
  const isLinkHere =
    existsSync(place) &&
    lstatSync(place).isSymbolicLink() &&
    realpathSync(place) === realpathSync('.');
  if (isTemporaryClone && isLinkHere) {
    unlinkSync(place);
    mkdirSync(place);
  }
  await import('./install.js');
}
