export const Wire = () => <line><bufferGeometry /></line>;
export const Edge = ({ shape }) => <line geometry={shape} />;
export const Icon = () => <svg><g><line /></g></svg>;
