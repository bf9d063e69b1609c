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
 * Refuses an invalid coupling line, in the shopper's language. The code is the order line's custom field `orderCode`,
 * or else the SKU. If couplint does not answer in time, the item is accepted and a warning is logged.
 */
export class CouplintInterceptor implements OrderInterceptor {
    constructor(private readonly url = 'http://127.0.0.1:8000', private readonly timeoutMs = 2000, private readonly key = process.env.COUPLINT_API_KEY) {}

    willAddItemToOrder(ctx: RequestContext, order: Order, input: WillAddItemToOrderInput) {
        const [typed, variant] = [input.customFields?.orderCode, input.productVariant];
        const same = order.lines.find(line => line.productVariantId === variant.id && (line.customFields.orderCode ?? null) === (typed ?? null));
        return this.objection(ctx, order, typed, variant.sku, input.quantity + (same?.quantity ?? 0));
    }

    willAdjustOrderLine(ctx: RequestContext, order: Order, input: WillAdjustOrderLineInput) {
        if (input.quantity === 0) return; // a shopper may always take a line out
        const { orderCode } = { ...input.orderLine.customFields, ...input.customFields };
        return this.objection(ctx, order, orderCode, input.orderLine.productVariant.sku, input.quantity);
    }

    private async objection(ctx: RequestContext, order: Order, typed: string | null | undefined, sku: string, quantity: number): Promise<string | void> {
        try {
            const reply = await fetch(`${this.url}/v1/validate`, {
                method: 'POST',
                headers: {
                    'Content-Type': 'application/json',
                    'Accept-Language': ctx.languageCode.replace('_', '-'),
                    ...(this.key ? { Authorization: `Bearer ${this.key}` } : {}),
                },
                body: JSON.stringify({
                    // A SKU may be any product's. What a shopper typed as a code must be one.
                    ...(typed ? { code: Buffer.from(typed.slice(0, 500)).toString() } : { code: sku, mixed: true }),
                    line: { quantity },
                    order: { customer: order.customer?.emailAddress, currency: ctx.currencyCode },
                }),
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
