import { z } from 'zod';
import { MOST_ROWS_IN_PAGE, type ViewMethods } from '../../../protocol/views.js';
import { stripColour } from '../../../text/colour.js';
import { CONTROL_COMMANDS, infoOf } from '../commands.js';
import { oneLine } from '../harmless.js';
import { contextOf, type Handlers } from '../peer.js';
import { detailOf, VIEWS, viewInfo, viewNamed } from './catalogue.js';
import { LAPSE_MS, pageOf } from './paging.js';

export const VIEW_HANDLERS: Handlers<keyof ViewMethods> = {
  hello: {
    params: z.object({ readonly: z.boolean().optional(), tool: z.enum(['shell', 'dashboard']).optional() }),
    run(peer, { readonly = false, tool }) {
      peer.readonly ||= readonly;
      if (tool) peer.name = `the ${tool}`;
      return {
        world: oneLine(stripColour(peer.engine.world.settings.name)),
        views: VIEWS.map((view) => viewInfo(view, contextOf(peer))),
        commands: CONTROL_COMMANDS.map(infoOf),
      };
    },
  },
  page: {
    params: z.object({
      view: z.string(),
      filter: z.string().optional(),
      sort: z.object({ column: z.string(), descending: z.boolean() }).optional(),
      offset: z.int().min(0).optional(),
      limit: z.int().min(1).max(MOST_ROWS_IN_PAGE),
    }),
    run: (peer, query) => pageOf(viewNamed(query.view), contextOf(peer), query),
  },
  detail: {
    params: z.object({ view: z.string(), id: z.string() }),
    run: (peer, { view, id }) => detailOf(viewNamed(view), contextOf(peer), id, LAPSE_MS),
  },
};
