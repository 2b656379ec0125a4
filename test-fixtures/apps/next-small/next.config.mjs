import { withLocstamp } from 'locstamp/next';

export default withLocstamp({ basePath: '/base' });
