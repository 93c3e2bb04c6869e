<!-- Charts in rows of their own kind. One that shows a single item is edged in its colour. -->
<script lang="ts">
  import { colourOf } from '../../src-main/figures/compare/items';
  import type { ItemPanel } from '../../src-main/figures/compare/panels';
  import { theme } from '../app/theme.svelte';
  import Figure from '../charts/Figure.svelte';

  let { panels, height = '240px' }: { panels: ItemPanel[]; height?: string } = $props();

  const kindOf = ({ plot, item }: ItemPanel): string => `${plot.heat ? 'map' : 'curves'} ${item === undefined}`;

  const rows = $derived(
    panels.reduce<ItemPanel[][]>((rows, panel, index) => {
      if (index === 0 || kindOf(panel) !== kindOf(panels[index - 1])) rows.push([]);
      rows[rows.length - 1].push(panel);
      return rows;
    }, []),
  );
</script>

{#each rows as row, place (place)}
  {@const inThrees = row[0].item !== undefined && ![1, 2, 4].includes(row.length)}
  <div class="columns" style:--least={inThrees ? '270px' : null} style:--columns={inThrees ? 3 : 2}>
    {#each row as { title, plot, item }, index (index)}
      <div
        class="panel"
        class:edged={item !== undefined}
        style:--item={item === undefined ? null : colourOf(item)[theme.name]}
      >
        <Figure
          {title}
          {plot}
          height={plot.heat ? `clamp(240px, ${inThrees ? 23 : 30}vw, 460px)` : item === undefined ? height : '190px'}
        />
      </div>
    {/each}
  </div>
{/each}

<style>
  .panel {
    display: grid;
    min-width: 0;
  }
  .edged > :global(figure) {
    border-top: 3px solid var(--item);
  }
  /* Pictures stay level where one title takes two lines. */
  .edged > :global(figure:not(.filled) > .canvas) {
    margin-top: auto;
  }
</style>
