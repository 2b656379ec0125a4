export const Tick = (props) => <line {...props} />;
export const Label = () => <g><title>Hint</title><text>1</text><linearGradient /></g>;
