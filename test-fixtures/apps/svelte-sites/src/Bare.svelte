<script lang="ts">
  import { Separator } from 'bits-ui';

  // Compiling removes these lines, and no element of this file tells of that.
  type Unused = string;
</script>

<Separator.Root id="first" />
<Separator.Root id="second" />
<Separator.Root id="styled" --gap="1px" />
<Separator.Root id="third" />
