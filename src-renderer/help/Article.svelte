<!-- A page of the manual, scrolled to one of its headings. -->
<script lang="ts">
  let { html, anchor }: { html: string; anchor?: string } = $props();

  function scroll(article: HTMLElement): () => void {
    const heading = [...article.querySelectorAll('[id]')].find(({ id }) => encodeURI(id) === anchor);
    const show = (): void => (heading ? heading.scrollIntoView() : article.closest('main')?.scrollTo(0, 0));
    show();
    // A picture that arrives moves what is under it.
    article.addEventListener('load', show, true);
    return () => article.removeEventListener('load', show, true);
  }
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- The bundled manual, with any HTML in it escaped. -->
<article class="card" {@attach scroll}>{@html html}</article>

<style>
  article {
    padding: 20px 26px 26px;
    font-size: 14px;
    line-height: 1.55;
    overflow-wrap: break-word;
  }
  article :global {
    h2 {
      margin-top: 26px;
      font-size: 16.5px;
    }
    h3 {
      margin-top: 18px;
    }
    p,
    ul,
    ol,
    pre,
    table {
      margin: 10px 0 0;
    }
    ul,
    ol {
      padding-left: 22px;
    }
    ul {
      list-style: disc;
    }
    a {
      text-decoration: underline;
    }
    code,
    pre {
      border-radius: 5px;
      background: var(--sunken);
    }
    code {
      padding: 1px 4px;
    }
    pre {
      padding: 10px 12px;
      overflow: auto;
    }
    img {
      display: block;
      max-width: 100%;
      border: 1px solid var(--line);
      border-radius: 8px;
    }
    table {
      display: block;
      overflow: auto;
      font-size: 13px;
    }
    th,
    td {
      height: auto;
      padding: 5px 14px 5px 0;
      text-align: left;
      vertical-align: top;
      white-space: normal;
    }
  }
</style>
