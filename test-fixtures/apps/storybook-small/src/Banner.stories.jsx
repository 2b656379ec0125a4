import Banner from './Banner.jsx';

export default { title: 'Banner', component: Banner };

export const Plain = {};
