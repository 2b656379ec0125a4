export { Page } from './page';
export { Messages } from './messages';
