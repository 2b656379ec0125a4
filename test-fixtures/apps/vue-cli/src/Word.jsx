export default () => <b data-mark="word">JSX</b>;
