import { access } from './access';
import { backup } from './backup';
import { bills } from './bills';
import { books } from './books';
import { campaign } from './campaign';
import { costSheets } from './cost-sheets';
import { economicsProblems } from './economics';
import { exportProblems } from './exports';
import { imports } from './imports';
import { installation } from './installation';
import { investment } from './investment';
import { joining } from './joining';
import { mail } from './mail';
import { parks } from './parks';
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
  ...books,
  ...mail,
  ...parks,
  ...priceIndex,
  ...register,
  ...reports,
  ...sheets,
  ...slips,
  ...wind,
};
