const assert = require('node:assert/strict');
const { writeFileSync } = require('node:fs');
const { after, before, beforeEach, test } = require('node:test');
const { mergeConfig } = require('@vendure/core');
const { createTestEnvironment, registerInitializer, SqljsInitializer, testConfig } = require('@vendure/testing');
const { parse } = require('graphql');
const { CouplintInterceptor } = require('./couplint-interceptor');

const [GOOD, SWAPPED] = ['SFF-080SS-25BK-30BK-200N', 'SFF-070SS-25B-18B-90N'];
const SKUS = [GOOD, SWAPPED, '6204ZZ', 'SFC-040SA2-13B-15B', 'ANY-COUPLING'];
const OUTCOME = '{ ... on Order { lines { id } } ... on OrderInterceptorError { interceptorError } }';
const interceptor = new CouplintInterceptor(process.env.SERVICE_URL);

registerInitializer('sqljs', new SqljsInitializer('data'));
const { server, shopClient } = createTestEnvironment(mergeConfig(testConfig, {
    apiOptions: { hostname: '127.0.0.1', port: Number(process.env.SHOP_PORT) },
    customFields: { OrderLine: [{ name: 'orderCode', type: 'string' }] },
    orderOptions: { orderInterceptors: [interceptor] },
}));

before(async () => {
    const headings = 'name,slug,description,assets,facets,optionGroups,optionValues,sku,price,taxCategory,stockOnHand,trackInventory,variantAssets,variantFacets';
    writeFileSync('products.csv', [headings, ...SKUS.map((sku, at) => `Item ${at},item-${at},,,,,,${sku},100,standard,100,false,,`)].join('\n'));
    const initialData = {
        defaultLanguage: 'en', defaultZone: 'Asia', countries: [{ name: 'Japan', code: 'JP', zone: 'Asia' }],
        taxRates: [{ name: 'Standard Tax', percentage: 10 }], shippingMethods: [], paymentMethods: [], collections: [],
    };
    await server.init({ initialData, productsCsvPath: 'products.csv', customerCount: 0 });
});
beforeEach(() => (interceptor.url = process.env.SERVICE_URL));
after(() => server.destroy());

async function add(sku, { orderCode, languageCode = 'en', quantity = 1 } = {}) {
    const mutation = `mutation ($id: ID!, $orderCode: String) {
        addItemToOrder(productVariantId: $id, quantity: ${quantity}, customFields: { orderCode: $orderCode }) ${OUTCOME} }`;
    return (await shopClient.query(parse(mutation), { id: `T_${SKUS.indexOf(sku) + 1}`, orderCode }, { languageCode })).addItemToOrder;
}

test('standard codes, codes on request and other products are added', async () => {
    for (const sku of SKUS.filter(one => one !== SWAPPED)) assert.ok((await add(sku)).lines, sku);
});

test('a wrong SKU is refused with its message and suggestion', async () => {
    assert.match((await add(SWAPPED)).interceptorError, /smaller bore first.*\n.*SFF-070SS-18B-25B-90N/);
});

test("the refusal is in the shopper's language", async () => {
    assert.match((await add(SWAPPED, { languageCode: 'ja' })).interceptorError, /小さい穴径/);
});

test('a typed code must be one, also when it is changed later', async () => {
    assert.match((await add('ANY-COUPLING', { orderCode: 'nonsense' })).interceptorError, /Expected the series/);
    const { id } = (await add('ANY-COUPLING', { orderCode: GOOD })).lines.at(-1);
    const mutation = `mutation { adjustOrderLine(orderLineId: "${id}", quantity: 1, customFields: { orderCode: "${SWAPPED}" }) ${OUTCOME} }`;
    assert.match((await shopClient.query(parse(mutation))).adjustOrderLine.interceptorError, /smaller bore first/);
});

test('a minimum quantity holds when a line is added and when it is changed', async () => {
    const orderCode = 'SFC-020SA2-6B-8B';
    assert.match((await add('ANY-COUPLING', { orderCode, quantity: 4 })).interceptorError, /smallest order is 5 pieces, not 4/);
    const { id } = (await add('ANY-COUPLING', { orderCode, quantity: 5 })).lines.at(-1);
    assert.ok((await add('ANY-COUPLING', { orderCode })).lines, 'one more makes six');
    const mutation = `mutation { adjustOrderLine(orderLineId: "${id}", quantity: 2) ${OUTCOME} }`;
    assert.match((await shopClient.query(parse(mutation))).adjustOrderLine.interceptorError, /not 2/);
});

for (const failure of ['CLOSED_URL', 'HANGING_URL']) {
    test(`the shop goes on selling with ${failure}`, async () => {
        interceptor.url = process.env[failure];
        assert.ok((await add(SWAPPED)).lines);
    });
}
