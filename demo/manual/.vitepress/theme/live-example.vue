<script setup lang="ts">
defineProps<{ id: string; title: string }>();

/** Makes the frame as high as what it shows. */
function fit({ target }: Event): void {
  const frame = target as HTMLIFrameElement;
  const { body, defaultView } = frame.contentDocument!;
  new defaultView!.ResizeObserver(() => (frame.style.height = `${body.offsetHeight}px`)).observe(body);
}
</script>

<template>
  <figure class="live-example">
    <figcaption>
      {{ title }}
      <a :href="`/#${id}`" target="_self">Open it beside its source</a>
    </figcaption>
    <iframe :src="`/?embedded#${id}`" :title="title" @load="fit" />
  </figure>
</template>
