import createMdx from '@next/mdx';
import { withLocstamp } from 'locstamp/next';

export default withLocstamp(createMdx()({ pageExtensions: ['jsx', 'mdx'] }));
