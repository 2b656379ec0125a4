export default () => <button data-mark="jsx" />;
