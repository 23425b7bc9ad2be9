// npm runs this before it packs a git dependency, which must be built, and after `npm ci` in a checkout, which need not.
import { execSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';

const { npm_config_local_prefix: project = '.', npm_config_global: isGlobal } = process.env;
const isOwnInstall = realpathSync(project) === realpathSync('.') && isGlobal !== 'true';
const isBuilt = ['dist/lib', 'dist/bin', 'dist/site'].every((folder) => existsSync(folder));

if (!isOwnInstall && !isBuilt) execSync('npm run build', { stdio: 'inherit' });
