<script lang="tsx">
import { defineComponent } from 'vue';

const word: string = 'TSX';

export default defineComponent({
  render: () => <figure data-mark="tsx"><small data-mark="tsx-child">{word}</small></figure>,
});
</script>
