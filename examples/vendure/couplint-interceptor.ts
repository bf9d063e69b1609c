import { Logger, OrderInterceptor } from '@vendure/core';
import type { Order, RequestContext, WillAddItemToOrderInput, WillAdjustOrderLineInput } from '@vendure/core';

declare module '@vendure/core/dist/entity/custom-entity-fields' {
    interface CustomOrderLineFields {
        orderCode?: string | null;
    }
}

interface Result {
    verdict: 'valid' | 'on_request' | 'invalid' | 'not_covered';
    errors: { message: string }[];
    suggestions: { code: string; reason: string }[];
}

/**
 * Refuses a wrong coupling code, in the shopper's language. The code is the order line's custom field `orderCode`,
 * or else the SKU. If couplint does not answer in time, the item is accepted and a warning is logged.
 */
export class CouplintInterceptor implements OrderInterceptor {
    constructor(private readonly url = 'http://127.0.0.1:8000', private readonly timeoutMs = 2000, private readonly key = process.env.COUPLINT_API_KEY) {}

    willAddItemToOrder(ctx: RequestContext, _order: Order, input: WillAddItemToOrderInput) {
        return this.objection(ctx, input.customFields?.orderCode, input.productVariant.sku);
    }

    willAdjustOrderLine(ctx: RequestContext, _order: Order, input: WillAdjustOrderLineInput) {
        const typed = input.customFields?.orderCode;
        return typed === undefined ? undefined : this.objection(ctx, typed, input.orderLine.productVariant.sku);
    }

    private async objection(ctx: RequestContext, typed: string | null | undefined, sku: string): Promise<string | void> {
        try {
            const reply = await fetch(`${this.url}/v1/validate`, {
                method: 'POST',
                headers: {
                    'Content-Type': 'application/json',
                    'Accept-Language': ctx.languageCode.replace('_', '-'),
                    ...(this.key ? { Authorization: `Bearer ${this.key}` } : {}),
                },
                // A SKU may be any product's. What a shopper typed as a code must be one.
                body: JSON.stringify(typed ? { code: Buffer.from(typed.slice(0, 500)).toString() } : { code: sku, mixed: true }),
                signal: AbortSignal.timeout(this.timeoutMs),
            });
            if (!reply.ok) throw new Error(`status ${reply.status}`);
            const { verdict, errors, suggestions } = (await reply.json()) as Result;
            if (verdict !== 'invalid') return;
            return [...errors.map(error => error.message), ...suggestions.map(one => `→ ${one.code}: ${one.reason}`)].join('\n');
        } catch (error) {
            Logger.warn(`${JSON.stringify(typed || sku)} was accepted unchecked: ${error}`, 'couplint');
        }
    }
}
