import { movedTo } from '../turbine-frame';

export default movedTo('report');
