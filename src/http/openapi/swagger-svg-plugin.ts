interface SwaggerSystem {
  React: { createElement: (type: unknown, props: object) => unknown };
}

interface BodyProps {
  contentType?: string;
  content?: unknown;
}

/**
 * Swagger UI prints an SVG response as source. This draws it, in an `img`, where no script runs.
 * The function's own text is sent to the browser, so it can use nothing from outside itself.
 */
export function showSvgAsImage(): object {
  return {
    wrapComponents: {
      responseBody:
        (Original: unknown, { React }: SwaggerSystem) =>
        (props: BodyProps): unknown =>
          props.contentType?.startsWith('image/svg') && typeof props.content === 'string'
            ? React.createElement('img', {
                src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(props.content)}`,
                alt: 'The picture in the response',
                style: { maxWidth: '100%' },
              })
            : React.createElement(Original, props),
    },
  };
}
