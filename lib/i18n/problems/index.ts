import { access } from './access';
import { backup } from './backup';
import { bills } from './bills';
import { campaign } from './campaign';
import { costSheets } from './cost-sheets';
import { exportProblems } from './exports';
import { economicsProblems } from './economics';
import { imports } from './imports';
import { installation } from './installation';
import { investment } from './investment';
import { joining } from './joining';
import { ledger } from './ledger';
import { mail } from './mail';
import { priceIndex } from './price-index';
import { register } from './register';
import { reports } from './reports';
import { sheets } from './sheets';
import { slips } from './slips';
import { wind } from './wind';

export const problems = {
  ...access,
  ...backup,
  ...bills,
  ...campaign,
  ...costSheets,
  ...exportProblems,
  ...economicsProblems,
  ...imports,
  ...installation,
  ...investment,
  ...joining,
  ...ledger,
  ...mail,
  ...priceIndex,
  ...register,
  ...reports,
  ...sheets,
  ...slips,
  ...wind,
};
