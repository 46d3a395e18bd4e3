import type { Kind } from './options.ts';

function template(...rows: string[]): string {
  return ['Made-up figures: replace them with your own', '', ...rows, ''].join('\r\n');
}

/** A small file of each kind, which imports as it is. The ledgers and the plan fit each other. */
export const TEMPLATES: Readonly<Record<Kind, string>> = {
  TRIANGLE: template(
    'Cumulative paid loss',
    'Accident year,12,24,36',
    '2021,1000,1800,2100',
    '2022,1150,2050,',
    '2023,1300,,',
    '',
    'Cumulative reported loss',
    'Accident year,12,24,36',
    '2021,1700,2150,2250',
    '2022,1900,2450,',
    '2023,2200,,',
  ),
  RATE_CHANGES: template(
    'Effective date,Rate change,Scope',
    '2021-07-01,5.0%,New and renewal',
    '2022-04-01,-1.5%,New and renewal',
    '2023-01-01,3.0%,In force',
  ),
  EXPOSURES: template(
    'Calendar period,Written exposure,Earned exposure,Written premium,Earned premium',
    '2021,1050,1000,525000,500000',
    '2022,1200,1130,618000,575000',
    '2023,1400,1300,742000,680000',
  ),
  LOSS_FIGURES: template(
    'Calendar period,Earned exposure,Claim count,Paid loss',
    '2023-Q1,3000,150,450000',
    '2023-Q2,3100,153,466000',
    '2023-Q3,3250,162,501000',
    '2023-Q4,3400,168,528000',
  ),
  INDEX: template(
    'Period,Index name,Value',
    '2021,Repair costs,100.0',
    '2022,Repair costs,107.2',
    '2023,Repair costs,112.9',
  ),
  ULTIMATES: template('Accident year,Ultimate loss', '2021,340000', '2022,395000', '2023,470000'),
  OPERATING_FIGURES: template(
    'Calendar period,Loss adjustment expense,Commission,Other acquisition,Taxes,General expense,Policies up for renewal,Policies renewed,Quotes,Accepted quotes',
    '2022,41000,74000,18000,15000,36000,1050,900,2100,300',
    '2023,48000,89000,22000,18000,41000,1200,1040,2400,360',
  ),
  POLICIES: template(
    'Policy id,Effective date,Expiration date,Transaction date,Booked date,Exposure,Premium,Territory,Class',
    'P001,2022-01-01,2023-01-01,,,1,500,01,A',
    'P002,2022-04-01,2023-04-01,,,1,720,02,B',
    'P002,2022-04-01,2023-04-01,2022-10-01,2022-10-05,-0.5,-360,02,B',
  ),
  CLAIMS: template(
    'Claim id,Policy id,Loss date,Report date,Transaction date,Status,Paid,Case reserve,ALAE,Recovery',
    'C001,P001,2022-03-10,2022-03-15,2022-03-15,Open,0,4000,0,0',
    'C001,P001,2022-03-10,2022-03-15,2023-02-20,Closed,3500,0,250,400',
    'C002,P002,2022-08-02,2022-08-04,2022-08-30,Open,600,1200,0,0',
  ),
  RATING_PLAN: template(
    'Variable,Level,Relativity,Scale',
    'Base rate,,500,',
    'Policy fee,,25,',
    'Minimum premium,,100,',
    'Territory,01,1.00,',
    'Territory,02,1.20,',
    'Class,A,1.00,',
    'Class,B,1.15,',
  ),
  SCHEDULE_P: template(
    'GRCODE,GRNAME,AccidentYear,DevelopmentYear,DevelopmentLag,IncurLoss,CumPaidLoss,BulkLoss,EarnedPremNet,LOB',
    '1,Example Mutual,2022,2022,1,900,300,250,1400,ppauto',
    '1,Example Mutual,2022,2023,2,920,610,90,1400,ppauto',
    '1,Example Mutual,2023,2023,1,1010,340,280,1550,ppauto',
  ),
};
