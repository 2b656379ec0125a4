import { describeApps } from './suite.ts';

describeApps(0);
